import { summarize } from '#seam';
import type { GraphQLFieldResolver, GraphQLResolveInfo, GraphQLSchema } from 'graphql';
import type { OperationOptions } from '../operation/options.js';
import { checkOperationOptions, runOperation } from '../operation/run-operation.js';
import { checkResult } from './check-result.js';
import { copySchema } from './copy-schema.js';
import { is } from './kinds.js';

/** One call of a root field's resolver. */
export interface FieldCall<Context = unknown> {
  readonly type: 'query' | 'mutation' | 'subscription';
  readonly args: Readonly<Record<string, unknown>>;
  readonly context: Context;
  readonly info: GraphQLResolveInfo;
}

/** The options of `transactionalSchema`. */
export type TransactionalSchemaOptions<Context = unknown> = OperationOptions<FieldCall<Context>>;

type Resolver = GraphQLFieldResolver<unknown, unknown, Record<string, unknown>>;

/** What the executor does for a field with no resolver, as those of `buildSchema` with a `rootValue` are. */
const fromRootValue: Resolver = (source, args, context, info) => {
  if (Object(source) !== source) return undefined;
  const property: unknown = Reflect.get(source as object, info.fieldName);
  return typeof property === 'function' ? Reflect.apply(property, source, [args, context, info]) : property;
};

function transactional<Context>(resolve: Resolver, options: TransactionalSchemaOptions<Context>): Resolver {
  return (source, args, context, info) => {
    const proceed = (): unknown => resolve(source, args, context, info);
    // A payload may lead back to a root type, whose fields are then children like any other.
    if (info.path.prev) return proceed();
    const type = info.operation.operation;
    const field = `${info.parentType.name}.${info.fieldName}`;
    const call = { type, args, context: context as Context, info };
    const check = (result: unknown): unknown => checkResult(field, info.returnType, result);
    return runOperation({ call, type, defaultName: field, proceed, check }, options);
  };
}

/**
 * Returns a copy of `schema` in which each root field of a mutation runs in a transaction of its own, or in a savepoint
 * inside a request's. If it fails, only its own work is undone, and a failed COMMIT is its error. Its child fields
 * resolve after that has ended.
 *
 * @example
 * const yoga = createYoga({ schema: transactionalSchema(schema) });
 */
export function transactionalSchema<Context = unknown, Schema extends GraphQLSchema = GraphQLSchema>(
  schema: Schema,
  options: TransactionalSchemaOptions<Context> = {},
): Schema {
  if (!is('GraphQLSchema', schema)) {
    throw new TypeError(
      `transactionalSchema: the schema must be a GraphQLSchema, got ${summarize(schema)}. ` +
        'Build one from type definitions and resolvers first, as makeExecutableSchema does.',
    );
  }
  const checked = checkOperationOptions('transactionalSchema', options);
  const roots: unknown[] = [schema.getMutationType()];
  if (checked.when || typeof checked.database === 'function') roots.push(schema.getQueryType());
  return copySchema(schema, (field, owner) =>
    roots.includes(owner)
      ? { ...field, resolve: transactional(field.resolve ?? fromRootValue, checked) }
      : field,
  ) as Schema;
}
