import { beforeEach } from 'vitest';
import { followTest } from './tools';

beforeEach(({ task, skip }) => followTest({ title: task.name, skip }));
