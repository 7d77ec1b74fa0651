import { expect, it, onTestFinished } from 'vitest';
import { ADAPTERS, openPool } from '../../chaos/adapters.ts';
import { Random } from '../../chaos/random.ts';
import { testDatabase } from '../../support/database.ts';

const { directUrl: url, query } = await testDatabase();

const TRANSFERS = 2000;
const ACCOUNTS = 40;
const OPENING = 1000;

it.each(ADAPTERS)(
  '2 000 concurrent serializable transfers keep the total, and each fires its callback once: %s',
  { timeout: 240_000 },
  async (adapter) => {
    await query(`drop table if exists accounts, transfers;
      create table accounts (id int primary key, balance int not null);
      create table transfers (id int primary key);
      insert into accounts select id, ${OPENING} from generate_series(0, ${ACCOUNTS - 1}) as id`);
    const { database, run, end, busy } = openPool(adapter, { url, max: 8 });
    onTestFinished(end);
    const random = new Random(1);
    const expected = Array.from({ length: ACCOUNTS }, () => OPENING);
    const fired = Array.from({ length: TRANSFERS }, () => 0);
    let [attempts, rollbacks] = [0, 0];

    // The balance goes through the program, so a lower isolation would lose updates.
    const add = async (id: number, amount: number) => {
      const [{ balance }] = await run('select balance from accounts where id = $1', [id]);
      await run('update accounts set balance = $1 where id = $2', [Number(balance) + amount, id]);
    };
    const transfer = (id: number) => {
      const [first, second] = [random.below(ACCOUNTS), random.below(ACCOUNTS)].sort((a, b) => a - b);
      const amount = random.below(100) - 50;
      expected[first] -= amount;
      expected[second] += amount;
      const body = async () => {
        attempts++;
        await database.afterCommit(() => fired[id]++);
        await database.afterRollback(() => rollbacks++);
        await add(first, -amount);
        await database.transaction(() => add(second, amount));
        await run('insert into transfers values ($1)', [id]);
      };
      return database.transaction(body, { isolation: 'serializable', retry: { attempts: 100 } });
    };

    await Promise.all(fired.map((_, id) => transfer(id)));

    const balances = (await query('select balance from accounts order by id')).map((row) => row.balance);
    expect(balances.reduce((sum, each) => sum + each)).toBe(ACCOUNTS * OPENING);
    expect(balances).toEqual(expected);
    expect(await query('select count(*)::int from transfers')).toEqual([{ count: TRANSFERS }]);
    expect(new Set(fired)).toEqual(new Set([1]));
    expect(rollbacks).toBeGreaterThan(0);
    expect(rollbacks).toBe(attempts - TRANSFERS);
    expect(busy()).toBe(0);
  },
);
