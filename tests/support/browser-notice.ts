/** Says so, at the end of a run, when the browser tests were left out. */
export default function setup() {
  return () =>
    console.warn(
      '\nThe browser tests were SKIPPED: no browser was found. Install Chromium, or name one in PORISM_BROWSER.\n'
    );
}
