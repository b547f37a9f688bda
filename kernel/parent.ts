const POLL_INTERVAL = 1000;

function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Calls back once the Jupyter process that launched this one is gone, so that a killed server leaves no kernel. */
export function watchParent(onGone: () => void): void {
  if (!process.env.JPY_PARENT_PID) return;
  const parent = process.ppid;
  // On Windows the variable holds a handle, which Node cannot wait for.
  const launcher = process.platform === 'win32' ? parent : Number(process.env.JPY_PARENT_PID);
  setInterval(() => {
    // A dead process that nobody has reaped still seems alive, but its children get a new parent.
    if (process.ppid !== parent || !isAlive(launcher)) onGone();
  }, POLL_INTERVAL).unref();
}
