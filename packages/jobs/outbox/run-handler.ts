import { ignore } from '#seam';
import type { OutboxContext, OutboxJob, TaskHandler } from './api.js';
import { unwrap } from './envelope.js';

/** Resolves only if the handler has run and succeeded, whatever `restore` makes of its promise. */
export async function runHandler(
  handler: TaskHandler<unknown>,
  context: OutboxContext<unknown> | undefined,
  data: unknown,
  job: OutboxJob,
): Promise<void> {
  const stored = unwrap(data);
  if (!context || stored.context === undefined) return void (await handler(stored.payload, job));

  const run = async (): Promise<void> => void (await handler(stored.payload, job));
  let running: Promise<void> | undefined;
  await context.restore(stored.context, () => {
    running = run();
    running.catch(ignore);
    return running;
  });
  if (!running) throw new Error('The handler did not run: context.restore ended without calling "run".');
  return running;
}
