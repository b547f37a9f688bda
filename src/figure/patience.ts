/** A limit on the time that moving or choosing a figure may take, for a page that must stay alive. */
class OutOfTime extends Error {}

let deadline = Infinity;

/** Gives up now if the time is over, or will be after a piece of work of this many milliseconds. */
export function checkTime(ahead = 0): void {
  if (deadline < Infinity && Date.now() + ahead > deadline) throw new OutOfTime();
}

/** The action's result, or nothing if it had to give up. */
export function withinTime<T>(milliseconds: number, action: () => T): T | undefined {
  const outer = deadline;
  deadline = Math.min(outer, Date.now() + milliseconds);
  try {
    return action();
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  } finally {
    deadline = outer;
  }
}
