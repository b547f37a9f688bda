import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importRules } from './scripts/import-rules.js';

/** The folders of src/, top first. Each may import only those after it. */
const LAYERS = [
  'lab',
  'session',
  'views',
  'teach',
  'explore',
  'report',
  'conditions',
  'prover',
  'review',
  'textbook',
  'checker',
  'syntax',
  'figure',
  'precise',
  'model',
  'algebra',
  'plane',
  'collections'
];

const NODE_GLOBALS = ['process', 'Buffer', 'require', '__dirname', '__filename', 'global', 'setImmediate'];
const DOM_GLOBALS = ['window', 'document', 'navigator', 'location', 'localStorage', 'self', 'DOMParser', 'Worker'];

function layerRules(layer, depth) {
  const above = LAYERS.slice(0, depth).map(name => `src/${name}/`);
  const hasDom = layer === 'lab' || layer === 'views';
  const patterns = [
    { regex: '^(\\.\\./)+kernel/', message: 'Only kernel/ may use kernel/.' },
    { regex: '^(node:|zeromq$|commander$)', message: 'src/ also runs in the browser.' },
    depth > 0 && { regex: '^@jupyter', message: 'Only src/lab knows JupyterLab.' },
    !hasDom && { regex: '^@lumino/', message: 'Only src/lab and src/views know the DOM.' }
  ].filter(Boolean);
  return {
    files: [`src/${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...NODE_GLOBALS, ...(hasDom ? [] : DOM_GLOBALS)],
      'porism/downward-imports': ['error', ...above, 'src/index.ts']
    }
  };
}

const WORDING = '^src/model/.*(notation|word|english|names)';
const UNTRUSTED = ['^src/(figure|syntax)/', WORDING];
const NUMERICAL = ['^src/checker/witness/', '^src/precise/(?!enclosure)'];

/** The checker reads no words and solves for no figure. Its exact replay and its test of a figure stand apart. */
const checkerRules = [
  { files: ['src/checker/**/*.ts'], barred: [...UNTRUSTED, ...NUMERICAL] },
  { files: ['src/checker/witness/**/*.ts'], barred: [...UNTRUSTED, '^src/checker/assumptions'] },
  { files: ['src/checker/theorem.ts'], barred: UNTRUSTED }
].map(({ files, barred }) => ({ files, rules: { 'porism/independent-of': ['error', ...barred] } }));

export default typescript.config(
  { ignores: ['dist', 'lib', 'build', 'site', '.venv'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { porism: { rules: importRules } },
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      'porism/no-import-circles': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }]
    }
  },
  {
    files: ['{src,kernel,bench}/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }]
    }
  },
  LAYERS.map(layerRules),
  checkerRules
);
