import { pathToFileURL } from 'node:url';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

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
  const above = LAYERS.slice(0, depth);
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
      'porism/downward-imports': ['error', ...above, 'index.js']
    }
  };
}

/** Resolves each path, since a folder inside one layer may bear the name of another (src/views/figure). */
const downwardImports = {
  meta: { schema: { type: 'array' }, messages: { upward: 'Imports run downward only: src/{{target}} is above.' } },
  create(context) {
    const source = new URL('src/', import.meta.url).href;
    const check = ({ source: path }) => {
      if (!path?.value?.startsWith('.')) return;
      const [target] = new URL(path.value, pathToFileURL(context.filename)).href.slice(source.length).split('/');
      if (context.options.includes(target)) context.report({ node: path, messageId: 'upward', data: { target } });
    };
    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check };
  }
};

export default typescript.config(
  { ignores: ['dist', 'lib', 'build', 'site', '.venv'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { porism: { rules: { 'downward-imports': downwardImports } } },
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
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
  LAYERS.map(layerRules)
);
