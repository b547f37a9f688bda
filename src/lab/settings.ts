import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { ISettingRegistry } from '@jupyterlab/settingregistry';
import { Token } from '@lumino/coreutils';
import { Signal } from '@lumino/signaling';
import type { Preferences } from '../session/contract.js';

/** The user's preferences, which are empty until the settings have loaded. */
export class Settings {
  readonly changed = new Signal<this, void>(this);
  preferences: Preferences = {};

  follow(settings: ISettingRegistry.ISettings): void {
    const update = () => {
      this.preferences = settings.composite;
      this.changed.emit();
    };
    settings.changed.connect(update);
    update();
  }
}

export const ISettings = new Token<Settings>('porism:ISettings');

export const settingsPlugin: JupyterFrontEndPlugin<Settings> = {
  id: 'porism:plugin',
  description: 'Reads the geometry settings.',
  provides: ISettings,
  optional: [ISettingRegistry],
  activate(_app, registry: ISettingRegistry | null) {
    const settings = new Settings();
    // Not awaited: the renderers depend on this plugin, and must be there before any notebook reopens.
    registry?.load(settingsPlugin.id).then(loaded => settings.follow(loaded), console.error);
    return settings;
  }
};
