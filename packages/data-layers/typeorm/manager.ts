// A manager's transactions, and those that `save` and its like open, are blocks around TypeORM's own call. Each gets a
// runner of its own, since a runner counts its depth, and siblings may run at once.
import type { Attachment } from '#seam';
import { isolationOf, ownTransaction, within } from '../orm/index.js';
import type { FollowingRunner } from './runner.js';
import { type DataSource, type Manager, PERSISTERS, persistOptionsOf } from './typeorm-insides.js';

type Method = (typeof PERSISTERS)[number] | 'transaction';

/** The members that shadow those of `base`. */
export function managerMembers(
  base: Manager,
  dataSource: DataSource,
  attachment: Attachment,
  isFollowing: () => boolean,
): Partial<Manager> {
  const newRunner = (): FollowingRunner => dataSource.createQueryRunner() as FollowingRunner;

  /** Whether TypeORM is left to itself, which for a released runner means its own error. */
  const isNative = ({ queryRunner }: Manager): boolean =>
    !isFollowing() || (queryRunner !== undefined && (queryRunner.isReleased || !('lease' in queryRunner)));

  async function inBlock(
    manager: Manager,
    method: Method,
    args: unknown[],
    level?: string,
  ): Promise<unknown> {
    const caller = manager.queryRunner as FollowingRunner | undefined;
    const from = caller?.scope && within(caller.scope);
    const runners: FollowingRunner[] = [];
    const options = {
      call: `manager.${method}`,
      isolation: isolationOf(
        level ?? (from || attachment.route()?.transaction ? null : dataSource.options.isolationLevel),
      ),
      from,
      connect: caller?.lease.connect,
      commitError: (error: Error) => newRunner().errorOf('COMMIT', error),
    };
    try {
      return await ownTransaction(attachment, options, (scope) => {
        const runner = newRunner();
        runners.push(runner);
        runner.serve(scope);
        if (caller) runner.data = caller.data;
        const lend = (each: unknown): unknown =>
          typeof each === 'function' ? () => runner.lendTo(each as (manager: Manager) => unknown) : each;
        return base[method].apply(runner.manager, method === 'transaction' ? args.map(lend) : args);
      });
    } finally {
      for (const runner of runners) await runner.release();
    }
  }

  const members: Partial<Manager> = {
    transaction(this: Manager, ...args) {
      const [level] = args;
      if (isNative(this) || !args.some((each) => typeof each === 'function')) {
        return base.transaction.apply(this, args);
      }
      return inBlock(this, 'transaction', args, typeof level === 'string' ? level : undefined);
    },
  };
  for (const method of PERSISTERS) {
    members[method] = function (this: Manager, ...args) {
      const opensNone =
        isNative(this) ||
        (this.queryRunner as FollowingRunner | undefined)?.scope !== undefined ||
        persistOptionsOf(args)?.transaction === false;
      return opensNone ? base[method].apply(this, args) : inBlock(this, method, args);
    };
  }
  return members;
}
