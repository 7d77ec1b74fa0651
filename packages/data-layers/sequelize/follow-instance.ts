import { type Attachment, type ManualOptions, override } from '#seam';
import { TransactionError } from 'aftercommit';
import { callIn } from '../orm/index.js';
import {
  type ConnectionManager,
  type Instance,
  type Model,
  type Options,
  transactionOption,
} from './sequelize-insides.js';
import { clientOf, transactionsOf } from './transactions.js';

/** In the options of a `findOrCreate`: the savepoint that it is about to ask for is open already. */
const OPENED = Symbol('opened');

function unwrap(error: { parent?: unknown } | undefined): never {
  throw error?.parent instanceof TransactionError ? error.parent : error;
}

/** Makes `sequelize` and its models follow the current scope. Returns the undo. */
export function followInstance(
  sequelize: Instance,
  attachment: Attachment,
  onReplica: ManualOptions['connect'],
): () => void {
  const { modelManager, connectionManager } = sequelize;
  const { outsideTransaction } = attachment.database;
  const transactions = transactionsOf(sequelize, attachment, onReplica);
  const ambient = (): object | undefined => transactions.ambient(attachment.route());
  const isForeign = (transaction: unknown): boolean =>
    Boolean(transaction) && !transactions.owns(transaction);
  const native = {
    query: sequelize.query.bind(sequelize),
    transaction: sequelize.transaction.bind(sequelize),
    close: sequelize.close.bind(sequelize),
    getConnection: connectionManager.getConnection.bind(connectionManager),
    addModel: modelManager.addModel.bind(modelManager),
  };

  /** On a connection of its own, under the core's guard against a deadlock of the pool. */
  function queryOutside(sql: unknown, options: Options | undefined): Promise<unknown> {
    return outsideTransaction(() => {
      const transaction = { connection: clientOf(sequelize, () => attachment.current()) };
      return native.query(sql, { ...options, transaction }).catch(unwrap);
    });
  }

  /** A transaction may be waiting for the running code, with the pool's last connection. */
  const getConnection: ConnectionManager['getConnection'] = (options) => {
    const isOfReplica =
      connectionManager.config.replication && options?.type === 'SELECT' && !options.useMaster;
    if (isOfReplica || !attachment.caller()) return native.getConnection(options);
    return attachment.borrow(
      () => native.getConnection(options),
      (late) => connectionManager.releaseConnection(late),
    );
  };

  function query(sql: unknown, options?: Options): Promise<unknown> {
    const given = options?.transaction;
    if (given) return native.query(sql, options).catch(unwrap);
    const scope = attachment.route();
    if (!scope) return native.query(sql, options);
    if (given === null || !scope.transaction) return queryOutside(sql, options);
    return native.query(sql, { ...options, transaction: transactions.ambient(scope) }).catch(unwrap);
  }

  async function transaction(first?: unknown, second?: unknown): Promise<unknown> {
    const options = (typeof first === 'function' ? undefined : first) as
      (Options & { [OPENED]?: object }) | undefined;
    const callback = (typeof first === 'function' ? first : second) as
      ((handle: object) => unknown) | undefined;
    const parent = options?.transaction;
    if (isForeign(parent)) return native.transaction(first, second);
    const opened = options?.[OPENED];
    if (opened) {
      // Its hooks get these options too, and may pass them on.
      delete options[OPENED];
      return opened;
    }
    const open = (): Promise<unknown> =>
      callback
        ? transactions.managed('sequelize.transaction', options, callback)
        : transactions.manual(options);
    return parent === null ? outsideTransaction(open) : open();
  }

  const undos: (() => void)[] = [];
  function followModel(model: Model): Model {
    const { findOrCreate, findCreateFind, runHooks } = model;
    const members: Model = {
      // Hooks run where their call's statements do, so that their callbacks and queries share the fate of those.
      runHooks(type, ...args) {
        const run = (): Promise<unknown> => runHooks.call(this, type, ...args);
        const given = transactionOption(args);
        if (given === null) return outsideTransaction(run);
        const scope = transactions.scopeOf(given);
        return scope ? callIn(attachment, scope, run) : run();
      },
      async findOrCreate(options, ...rest) {
        if (!options || isForeign(options.transaction) || OPENED in options)
          return findOrCreate.call(this, options, ...rest);
        const run = (): Promise<unknown> =>
          transactions.managed('findOrCreate', options, (handle) => {
            const inside = { ...options, transaction: handle, [OPENED]: handle };
            return findOrCreate.call(this, inside, ...rest);
          });
        return options.transaction === null ? outsideTransaction(run) : run();
      },
      findCreateFind(options, ...rest) {
        const needsOne = options && options.transaction === undefined;
        return findCreateFind.call(
          this,
          needsOne ? { ...options, transaction: ambient() } : options,
          ...rest,
        );
      },
    };
    undos.push(override(model, members));
    return model;
  }
  modelManager.models.forEach(followModel);

  // Models look for the current transaction on the class. This instance gets a subclass to itself.
  class Following extends (sequelize.constructor as new () => object) {
    static readonly _cls = { get: ambient, set() {} };
  }
  undos.push(
    override(modelManager, { addModel: (model: Model) => native.addModel(followModel(model)) }),
    override(connectionManager, { getConnection }),
    override(sequelize, {
      constructor: Following,
      query,
      transaction,
      close() {
        attachment.database.detach();
        return native.close();
      },
    }),
  );
  return () => {
    for (const undo of undos.toReversed()) undo();
  };
}
