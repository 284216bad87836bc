import type { AnyCommand } from '../cli/command.ts';
import { gather } from '../gather.ts';

export const COMMANDS = gather(import.meta.glob<{ default: AnyCommand }>('./*.command.ts'));
