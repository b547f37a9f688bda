const typeOf = <Name extends string>(name: Name) => `application/vnd.porism.${name}.v1+json` as const;

/** The types of the outputs that have a view. This module imports nothing, so the views can load later. */
export const MIME_TYPES = {
  figure: typeOf('figure'),
  proof: typeOf('proof'),
  conditions: typeOf('conditions'),
  discoveries: typeOf('discoveries'),
  exercise: typeOf('exercise'),
  variants: typeOf('variants'),
  plot: typeOf('plot')
};
