import { PiperError } from '../domain/errors.js';
import type { Inverse } from '../domain/receipt.js';
import type { Step } from '../domain/workflow.js';
import type { Services } from '../runtime/services.js';

type Reverse<Input> = (services: Services, step: Step, input: Input) => Promise<void>;

const reverses = new Map<string, Reverse<never>>();

/**
 * Declares how one kind of change is undone, and gives the function that builds a receipt's `inverse`.
 * `reverse` may run twice, so finding the earlier state already back is success. It throws `conflict`, with the
 * reason, when someone has since changed what it would overwrite.
 */
export function defineInverse<Input>(name: string, reverse: Reverse<Input>): (input: Input) => Inverse {
  reverses.set(name, reverse);
  return (input) => ({ name, input });
}

export async function applyInverse(services: Services, step: Step, inverse: Inverse): Promise<void> {
  if ('impossible' in inverse) throw new PiperError('conflict', inverse.impossible);
  const reverse = reverses.get(inverse.name);
  if (!reverse) throw new PiperError('conflict', 'This version of Piper cannot undo that change. Upgrade it first.');
  // The input was stored by the builder that defineInverse gave for this name.
  await reverse(services, step, inverse.input as never);
}
