/** The names by which Jupyter knows the kernel and its language. */

export const KERNEL = { name: 'porism', display_name: 'Geometry', language: 'geoscript' };

export const LANGUAGE = { name: KERNEL.language, mimetype: 'text/x-geoscript', file_extension: '.geo' };

/** A frontend opens a comm with this target to tell of the user's preferences and of the order of the cells. */
export const CONTEXT_TARGET = 'porism.context';
