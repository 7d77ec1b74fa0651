import 'reflect-metadata';
import {
  type ArgumentsHost,
  type CallHandler,
  Catch,
  Controller,
  type ExecutionContext,
  Module,
  type NestInterceptor,
  Param,
  Post,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { currentTransaction, isInTransaction, transaction } from 'aftercommit';
import { defer, lastValueFrom } from 'rxjs';
import { expect, onTestFinished, test } from 'vitest';
import { call } from '../http/support/client.ts';
import { createWorld } from '../http/support/world.ts';

const world = await createWorld();

/** The recipe in docs/frameworks/nest.md. */
class TransactionInterceptor implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler) {
    const name = `${context.getClass().name}.${context.getHandler().name}`;
    return defer(() => transaction(() => lastValueFrom(next.handle()), { name }));
  }
}

@Controller()
class Notes {
  @Post(':label')
  async add(@Param('label') label: string) {
    await world.write(label);
    if (label === 'throw') throw new Error('refused');
    if (label === 'spoil') await world.spoilCommit();
    return currentTransaction()?.name;
  }
}

@Catch()
class Apology {
  catch(_error: unknown, host: ArgumentsHost) {
    host.switchToHttp().getResponse().status(200).send(`sorry ${isInTransaction()}`);
  }
}

@Module({ controllers: [Notes] })
class App {}

test('with the interceptor, a filter that answers 200 commits nothing, and hears of a failed COMMIT', async () => {
  const app = await NestFactory.create(App, { logger: false });
  onTestFinished(() => app.close());
  await app
    .useGlobalInterceptors(new TransactionInterceptor())
    .useGlobalFilters(new Apology())
    .listen(0, '127.0.0.1');
  const url = await app.getUrl();
  const answers = await Promise.all(['a', 'throw', 'spoil'].map((label) => call(`${url}/${label}`)));
  expect(answers.map(({ text }) => text)).toEqual(['Notes.add', 'sorry false', 'sorry false']);
  await world.expectKept('a');
});
