// The choice that `withDatabase` makes travels in the list of frames, so that whatever carries or drops the current
// transaction does the same with it.
import { without } from './frames.js';
import type { DatabaseEntry, Frame } from './protocol.js';

export function choiceIn(from: Frame | undefined): DatabaseEntry | undefined {
  let frame = from;
  while (frame && !frame.entry.isChoice) frame = frame.outer;
  return frame?.entry;
}

/** `frame`, with `choice` in place of the one that it has. */
export function withChoice(choice: DatabaseEntry | undefined, frame: Frame | undefined): Frame | undefined {
  const previous = choiceIn(frame);
  if (previous === choice) return frame;
  const outer = previous ? without(previous, frame) : frame;
  return choice ? { entry: choice, scope: choice, suspended: true, outer } : outer;
}
