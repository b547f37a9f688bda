import * as v from 'valibot';

export interface ErrorContent {
  readonly status: 'error';
  readonly ename: string;
  readonly evalue: string;
  readonly traceback: string[];
}

/** A failure outside a cell's own code, worded for the user. */
export class KernelFailure extends Error {
  constructor(
    override readonly name: string,
    message: string
  ) {
    super(message);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

function asFailure(error: unknown): KernelFailure {
  if (error instanceof KernelFailure) return error;
  if (v.isValiError(error)) {
    const [issue] = error.issues;
    return new KernelFailure('BadRequest', `${v.getDotPath(issue) ?? 'content'}: ${issue.message}`);
  }
  return new KernelFailure('InternalError', `This is a fault in Porism, not in your input: ${messageOf(error)}`);
}

/** Words any exception as Jupyter's error content. A stack trace would tell the user nothing. */
export function errorContent(error: unknown): ErrorContent {
  const { name, message } = asFailure(error);
  return { status: 'error', ename: name, evalue: message, traceback: [`${name}: ${message}`] };
}
