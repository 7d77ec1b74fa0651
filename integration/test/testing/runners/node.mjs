import { after, afterEach, before, beforeEach, describe, test } from 'node:test';
import { defineSuite } from './suite.mjs';

defineSuite({ describe, test, beforeAll: before, afterAll: after, beforeEach, afterEach });
