/** The plane primitives, as the library offers them. */
export * from './angle.js';
export * from './curve.js';
export * from './hull.js';
export * from './orientation.js';
export * from './point.js';
export * from './rectangle.js';
export * from './segment.js';
