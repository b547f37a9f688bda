import { mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { localFiles } from '../../../kernel/files.js';
import { spawnThread } from '../../../kernel/threads.js';
import { LIMITS } from '../../../src/model/limits.js';
import { Kernel } from '../../../src/session/protocol/kernel.js';
import { REST_AFTER, Supervisor } from '../../../src/session/protocol/supervisor.js';
import { scratchFolder } from '../../support/scratch.js';

const folder = scratchFolder();
const script = join(folder, 'cells.worker.cjs');
buildSync({ entryPoints: ['tests/support/scripted-cells.worker.ts'], bundle: true, platform: 'node', outfile: script });

let cells, kernel, onShutdown, spawn;
beforeEach(() => {
  const files = {
    readFile: path => localFiles.readFile(join(folder, path)),
    writeFile: (path, text) => localFiles.writeFile(join(folder, path), text)
  };
  spawn = vi.fn(listener => spawnThread(pathToFileURL(script), 32, listener));
  cells = new Supervisor(spawn, files);
  onShutdown = vi.fn();
  kernel = new Kernel(cells, onShutdown);
});
afterEach(() => cells.dispose());

async function ask(type, content = {}, { metadata = {}, channel = 'shell', onPublish = () => {} } = {}) {
  const answer = { published: [], types: [], shown: [] };
  await kernel[channel](
    { type, content, metadata },
    {
      reply: (replyType, reply) => Object.assign(answer, { replyType, reply }),
      publish(type, content) {
        answer.published.push(content);
        answer.types.push(content.execution_state ?? type);
        if (content.data?.['text/plain'] !== undefined) answer.shown.push(content.data['text/plain']);
        onPublish(type);
      }
    }
  );
  return answer;
}

const run = (code, content = {}, metadata = {}) => ask('execute_request', { code, ...content }, { metadata });

/** Runs a cell, and interrupts it once it is under way. */
function runInterrupted(code, metadata = {}) {
  const onPublish = type => type === 'display_data' && ask('interrupt_request', {}, { channel: 'control' });
  return ask('execute_request', { code: `show started\n${code}` }, { metadata, onPublish });
}

describe('execute', () => {
  test('publishes input and outputs between busy and idle', async () => {
    const { types, shown, replyType, reply } = await run('show a\nshow b');
    expect(types).toEqual(['busy', 'execute_input', 'display_data', 'display_data', 'idle']);
    expect(shown).toEqual(['a', 'b']);
    expect(replyType).toBe('execute_reply');
    expect(reply).toEqual({ status: 'ok', execution_count: 1, payload: [], user_expressions: {} });
  });

  test('when silent, publishes nothing and does not count', async () => {
    const { types, reply } = await run('show a\nfail', { silent: true });
    expect(types).toEqual(['busy', 'idle']);
    expect(reply).toMatchObject({ status: 'error', execution_count: 0 });
    expect((await run('', { store_history: false })).reply.execution_count).toBe(0);
  });

  test('a failure aborts the cells queued behind it, but no other request and no later cell', async () => {
    const answers = await Promise.all([run('fail'), run('keep 1'), ask('kernel_info_request')]);
    expect(answers.map(({ reply }) => reply.status)).toEqual(['error', 'aborted', 'ok']);
    expect(answers[1].reply).not.toHaveProperty('execution_count');
    expect((await run('kept')).shown).toEqual(['']);
  });

  test('without stop_on_error the queue goes on', async () => {
    const [, next] = await Promise.all([run('fail', { stop_on_error: false }), run('show a')]);
    expect(next.shown).toEqual(['a']);
  });

  test('a deletion that came with an aborted cell still takes effect', async () => {
    await run('keep 1', {}, { cellId: 'one' });
    await Promise.all([run('fail'), run('show a', {}, { deletedCells: ['one'] })]);
    expect((await run('kept')).shown).toEqual(['']);
  });

  test('our own bug is an error with no stack trace', async () => {
    const { reply } = await run('throw');
    expect(reply.traceback).toEqual(['InternalError: This is a fault in Porism, not in your input: a bug']);
  });

  test('each user expression gets its own error', async () => {
    const { reply } = await run('', { user_expressions: { size: 'AB' } });
    expect(reply).toMatchObject({ status: 'ok', user_expressions: { size: { status: 'error' } } });
  });

  test('by comm come lasting preferences, less invalid ones, and the order of cells for one request', async () => {
    const data = { preferences: { timeLimit: 3, method: 'guess', figureSize: 300 }, cellOrder: ['b', 'a'] };
    await ask('comm_open', { comm_id: 'c', target_name: 'porism.context', data });
    const request = { code: 'request', deletedCells: [], preferences: { timeLimit: 3, figureSize: 300 } };
    expect(JSON.parse((await run('request')).shown[0])).toEqual({ ...request, order: ['b', 'a'] });
    expect(JSON.parse((await run('request')).shown[0])).toEqual(request);
  });
});

describe('progress', () => {
  test('is cleared when it is the only output', async () => {
    const { types, shown } = await run('progress one\nwait 600\nshow done');
    expect(types.slice(2, -1)).toEqual(['display_data', 'clear_output', 'display_data']);
    expect(shown).toEqual(['one', 'done']);
  });

  test('below another output, is overwritten by the next', async () => {
    const { types, published } = await run('show a\nprogress one\nwait 600\nshow b');
    expect(types.slice(2, -1)).toEqual(['display_data', 'display_data', 'update_display_data']);
    expect(published[4]).toMatchObject({ data: { 'text/plain': 'b' }, transient: published[3].transient });
  });
});

describe('faults of the thread', () => {
  beforeEach(() => run('keep 1', {}, { cellId: 'one' }));

  test.each([
    ['search', /^(Noticed|Interrupted)$/],
    ['hang', /^Interrupted$/]
  ])('an interrupt ends a %s and keeps earlier cells', async (code, ename) => {
    expect((await runInterrupted(code)).reply.ename).toMatch(ename);
    expect((await run('kept')).shown).toEqual(['keep 1']);
  });

  test('an interrupt while idle does not touch the next cell', async () => {
    await ask('interrupt_request', {}, { channel: 'control' });
    expect((await run('wait 700\nkept')).shown).toEqual(['keep 1']);
  });

  test.each([
    ['exit', 'The prover stopped unexpectedly. Earlier cells are kept.'],
    ['hoard', 'The prover ran out of memory (32 MB). Earlier cells are kept.']
  ])('%s is reported, and earlier cells live on', async (code, evalue) => {
    expect((await run(code)).reply).toMatchObject({ ename: 'ProverStopped', evalue });
    expect((await run('kept')).shown).toEqual(['keep 1']);
  });

  test('a deleted cell does not come back with the restored thread', async () => {
    await run('exit', {}, { deletedCells: ['one'] });
    expect((await run('kept')).shown).toEqual(['']);
  });

  test('cells that cannot be restored are dropped once, and the user is told', async () => {
    await run('keep poison');
    await run('exit');
    expect((await run('kept')).reply.evalue).toMatch(/could not be restored/);
    expect((await run('kept')).shown).toEqual(['']);
  });
});

test('a thread left idle is ended, and its cells come back in another', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  await run('keep 1');
  vi.advanceTimersByTime(REST_AFTER);
  vi.useRealTimers();
  expect((await run('kept')).shown).toEqual(['keep 1']);
  expect(spawn).toHaveBeenCalledTimes(2);
});

describe('introspection', () => {
  test('cursors count code points', async () => {
    const { reply } = await ask('complete_request', { code: '𝛼𝛽xy', cursor_pos: 3 });
    expect(reply).toMatchObject({ matches: ['x'], cursor_start: 2, cursor_end: 3 });
    expect(reply.metadata._jupyter_types_experimental[0]).toMatchObject({ signature: '(A, B)', start: 2, end: 3 });
    expect((await ask('inspect_request', { code: '𝛼x', cursor_pos: 1 })).reply.data).toEqual({ 'text/plain': 'x' });
  });

  test('nothing to inspect is not an error', async () => {
    const { reply } = await ask('inspect_request', { code: '', cursor_pos: 0 });
    expect(reply).toEqual({ status: 'ok', found: false, data: {}, metadata: {} });
  });

  test('only incomplete code has an indent', async () => {
    expect((await ask('is_complete_request', { code: 'a' })).reply).toEqual({ status: 'incomplete', indent: '' });
    expect((await ask('is_complete_request', { code: 'a;' })).reply).toEqual({ status: 'complete' });
  });
});

describe('files', () => {
  test('are written whole, with nothing left beside them', async () => {
    mkdirSync(join(folder, 'saved'));
    expect((await run('write saved/a one\nwrite saved/a two\nread saved/a')).shown).toEqual(['two']);
    expect(readdirSync(join(folder, 'saved'))).toEqual(['a']);
  });

  test('a write that fails leaves things as they were', async () => {
    mkdirSync(join(folder, 'taken/a'), { recursive: true });
    writeFileSync(join(folder, 'taken/a/b'), 'old');
    expect((await run('write taken/a new')).reply.status).toBe('error');
    expect(readdirSync(join(folder, 'taken'))).toEqual(['a']);
    expect(readFileSync(join(folder, 'taken/a/b'), 'utf8')).toBe('old');
  });

  test('one that cannot be read gives the cause', async () => {
    writeFileSync(join(folder, 'huge'), '');
    truncateSync(join(folder, 'huge'), LIMITS.fileSize + 1);
    expect((await run('read absent\nread .\nread huge')).shown).toEqual([
      'Error: no such file or directory',
      'Error: it is not a file',
      expect.stringContaining('limit on file size')
    ]);
  });
});

test('a comm with an unknown target is closed', async () => {
  const { types } = await ask('comm_open', { comm_id: 'c', target_name: 'jupyter.widget', data: {} });
  expect(types).toEqual(['busy', 'comm_close', 'idle']);
});

test('shutdown is answered before the kernel stops', async () => {
  const { reply } = await ask('shutdown_request', { restart: true }, { channel: 'control' });
  expect(reply).toEqual({ status: 'ok', restart: true });
  expect(onShutdown).toHaveBeenCalledOnce();
});

test('a malformed request names its bad field', async () => {
  const { reply } = await ask('execute_request', { code: 7 });
  expect(reply).toMatchObject({ status: 'error', ename: 'BadRequest', execution_count: 0 });
  expect(reply.evalue).toMatch(/^code: /);
});

test('whatever a request holds, the kernel returns to idle', async () => {
  const known = ['execute', 'complete', 'inspect', 'is_complete', 'history'].map(name => `${name}_request`);
  const types = fc.constantFrom(...known, 'comm_open', 'comm_msg', '__proto__', 'unknown_request');
  const field = fc.jsonValue({ maxDepth: 1 });
  const contents = fc.oneof(field, fc.record({ code: field, cursor_pos: field, silent: field, data: field }));
  await fc.assert(
    fc.asyncProperty(types, contents, field, async (type, content, metadata) => {
      const answer = await ask(type, content, { metadata });
      expect(answer.types.at(-1)).toBe('idle');
      expect(answer.reply !== undefined).toBe(known.includes(type));
    }),
    { seed: 1, numRuns: 300 }
  );
  expect((await run('show alive')).shown).toEqual(['alive']);
});
