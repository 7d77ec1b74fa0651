import http from 'node:http';
import { type NewOrder, PRODUCTS } from '../schema.ts';

export interface Load {
  readonly requests: number;
  readonly clients: number;
}

export interface Sent {
  readonly reference: string;
  readonly expected: number;
  /** Absent if the client left before the response. */
  readonly status: number | undefined;
}

/** A tenth fail: refused before any write, refused after the writes, or refused by the server at COMMIT. */
function orderFor(prefix: string, index: number): { order: NewOrder; expected: number } {
  const order = { reference: `${prefix}-${index}`, sku: `tea-${(index % PRODUCTS.length) + 1}`, quantity: 1 };
  if (index % 30 === 0) return { order: { ...order, sku: 'coffee' }, expected: 422 };
  if (index % 30 === 10) return { order: { ...order, quantity: 10_000 }, expected: 409 };
  if (index % 30 === 20)
    return { order: { ...order, reference: `${order.reference}-refused` }, expected: 500 };
  return { order, expected: 201 };
}

/** Resolves the status, or `undefined` if the client has left after `patience` milliseconds. */
function post(
  url: string,
  agent: http.Agent,
  order: NewOrder,
  patience?: number,
): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    const request = http.request(url, {
      method: 'POST',
      agent,
      headers: { 'content-type': 'application/json' },
    });
    const leave = (): void => {
      resolve(undefined);
      request.destroy();
    };
    const timer = patience === undefined ? undefined : setTimeout(leave, patience);
    request.on('error', reject).end(JSON.stringify(order));
    request.on('response', (response) => {
      clearTimeout(timer);
      response.on('error', reject).resume();
      response.on('end', () => resolve(response.statusCode));
    });
  });
}

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** A twentieth of the requests lose their client before the response. */
export async function sendOrders(url: string, prefix: string, { requests, clients }: Load): Promise<Sent[]> {
  const sent: Sent[] = [];
  let next = 0;
  let latency = 10;
  let leaversDue = 0;

  /** Most of a request's time is the wait for the pool, so the moments lean to its end. The last leave at once. */
  const patienceOf = (index: number): number =>
    index < requests - 2 * clients ? latency * ((index * GOLDEN_RATIO) % 1) ** 0.25 : 0;

  async function client(): Promise<void> {
    const agent = new http.Agent({ keepAlive: true });
    for (let index = next++; index < requests; index = next++) {
      const { order, expected } = orderFor(prefix, index);
      if (index % 20 === 5) leaversDue++;
      const leaves = leaversDue > 0 && expected === 201;
      if (leaves) leaversDue--;
      const patience = leaves ? patienceOf(index) : undefined;
      const started = performance.now();
      const status = await post(`${url}/orders`, agent, order, patience);
      // One that was answered before it could leave is made up for by the next.
      if (leaves && status !== undefined) leaversDue++;
      if (status === 201) latency = performance.now() - started;
      sent.push({ reference: order.reference, expected, status });
    }
    agent.destroy();
  }

  await Promise.all(Array.from({ length: clients }, client));
  return sent;
}
