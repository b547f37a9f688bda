import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import { LANGUAGE } from '../session/protocol/identity.js';

export const languagePlugin: JupyterFrontEndPlugin<void> = {
  id: 'porism:language',
  description: 'Highlights GeoScript, JGEX scripts and AlphaGeometry problems.',
  autoStart: true,
  requires: [IEditorLanguageRegistry],
  activate(_app, languages: IEditorLanguageRegistry) {
    languages.addLanguage({
      name: LANGUAGE.name,
      displayName: 'GeoScript',
      mime: LANGUAGE.mimetype,
      extensions: ['geo', 'jgex'],
      load: async () => (await import('./highlight.js')).geometrySupport()
    });
  }
};
