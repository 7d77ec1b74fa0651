import { queryOnce } from '../../support/servers.ts';
import { nextMessage, startChild, stopChild } from '../child.ts';
import { ROWS_OF } from '../contender.ts';
import { runLoad } from './load.ts';

export interface HttpPlan {
  /** An empty database. */
  readonly url: string;
  readonly workload: 'insert' | 'savepoint';
  /** Each heat starts new servers. */
  readonly heats: number;
  /** In each heat. */
  readonly rounds: number;
  /** For each server in each round. */
  readonly seconds: number;
}

/** Requests per second, in each round. */
export interface Rates {
  readonly aftercommit: number[];
  readonly knex: number[];
}

export interface HttpFigures {
  /** Keep-alive clients, each with one request under way. The pool has 10 connections. */
  readonly clients: number;
  readonly express: Rates;
  readonly fastify: Rates;
}

const CLIENTS = 20;
/** On two busy cores, the compiler needs about that long to finish with a server. */
const WARM_UP_SECONDS = 10;

async function runRound({ url, workload }: HttpPlan, port: number, seconds: number): Promise<number> {
  await queryOnce(url, 'truncate http_orders');
  const { count, perSecond } = await runLoad(port, CLIENTS, seconds);
  const [table] = await queryOnce<{ rows: number }>(url, 'select count(*)::int as rows from http_orders');
  if (table?.rows !== count * ROWS_OF[workload])
    throw new Error(`${count} requests succeeded, and left ${table?.rows} rows.`);
  return perSecond;
}

async function runHeat(framework: string, plan: HttpPlan, result: Rates): Promise<void> {
  const { url, workload, rounds, seconds } = plan;
  const children = (['aftercommit', 'knex'] as const).map((name) => ({
    child: startChild('http/server.ts', [framework, name, url, workload]),
    rates: result[name],
  }));
  try {
    const servers = await Promise.all(
      children.map(async ({ child, rates }) => ({ port: await nextMessage<number>(child), rates })),
    );
    // Round 0 warms up. The two take turns to go first.
    for (let round = 0; round <= rounds; round++) {
      for (const { port, rates } of round % 2 === 0 ? servers : servers.toReversed()) {
        const rate = await runRound(plan, port, round === 0 ? WARM_UP_SECONDS : seconds);
        if (round > 0) rates.push(rate);
      }
    }
  } finally {
    await Promise.all(children.map(({ child }) => stopChild(child)));
  }
}

async function measureFramework(framework: string, plan: HttpPlan): Promise<Rates> {
  const result: Rates = { aftercommit: [], knex: [] };
  for (let heat = 0; heat < plan.heats; heat++) await runHeat(framework, plan, result);
  return result;
}

/** A route that parses JSON and does the workload: with a transaction per request, and with `knex.transaction`. */
export async function measureHttp(plan: HttpPlan): Promise<HttpFigures> {
  await queryOnce(plan.url, 'create table http_orders (id serial primary key, label text not null)');
  try {
    const express = await measureFramework('express', plan);
    return { clients: CLIENTS, express, fastify: await measureFramework('fastify', plan) };
  } finally {
    await queryOnce(plan.url, 'drop table http_orders');
  }
}
