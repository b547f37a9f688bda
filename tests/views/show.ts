import { renderPayload } from '../../src/views/index.js';
import { MIME_TYPES } from '../../src/views/mime.js';

/** Renders a payload into the page, with a few ways to look at it and use it. */
export function show(view, payload, options?) {
  const host = document.body.appendChild(document.createElement('div'));
  const { dispose } = renderPayload(host, MIME_TYPES[view] ?? view, payload, options);
  const all = selector => [...host.querySelectorAll(selector)];
  const button = name => all('button').find(node => node.textContent.includes(name));
  return {
    host,
    all,
    button,
    text: selector =>
      all(selector)
        .map(node => node.textContent)
        .join('\n'),
    drawing: () => host.querySelector('svg').innerHTML,
    press: (node, key) =>
      node.dispatchEvent(new window.KeyboardEvent('keydown', { key, bubbles: true, cancelable: true })),
    fire: (node, type) => node.dispatchEvent(new window.Event(type)),
    close() {
      dispose();
      host.remove();
    }
  };
}

export const copyOf = payload => JSON.parse(JSON.stringify(payload));
