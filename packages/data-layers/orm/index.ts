// What the adapters of the ORMs share.
export { isolationOf, type Modes } from './control.js';
export { type LeaseOptions, OrmLease } from './lease.js';
export { isPgError, type OwnOptions, ownTransaction, within } from './own-transaction.js';
export { callIn, runIn, runStatementIn } from './run-in.js';
export { checkShape } from './shape.js';
export { newSlot, type Slot } from './slot.js';
