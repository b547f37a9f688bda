/** The bundler copies these files, and gives each one's path relative to the module that imports it. */
declare module '*.ttf' {
  const path: string;
  export default path;
}

declare module '*.wasm' {
  const path: string;
  export default path;
}
