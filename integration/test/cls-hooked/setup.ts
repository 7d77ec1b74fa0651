// The `cls-hooked` project of vitest.matrix.config.ts runs the core suite with this in front of each file.
import { useNamespace } from 'aftercommit/cls-hooked';
import { createNamespace } from 'cls-hooked';

useNamespace(createNamespace('suite'));
