export type { ControlEvent, ControlListener } from './control-events.js';
export type { HostPool, HostStatement, Shape } from './pooled-driver.js';
