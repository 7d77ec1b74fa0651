import type { Contender } from '../contender.ts';

type Body = () => Promise<void>;

/** The two transaction workloads, for a library that keeps the transaction in a context. */
export function nestedWork(
  outermost: (body: Body) => Promise<unknown>,
  savepoint: (body: Body) => Promise<unknown>,
  insert: () => PromiseLike<unknown>,
): Contender['work'] {
  const insertOne: Body = async () => void (await insert());
  return {
    insert: () => outermost(insertOne),
    savepoint: () =>
      outermost(async () => {
        await insert();
        await savepoint(insertOne);
        await insert();
      }),
  };
}
