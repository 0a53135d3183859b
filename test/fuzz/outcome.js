/** What any call may do, whatever its input. */
import { VarveError } from 'varve';

/** No message of the engine starts like this. */
const OUR_WORDING = /^(Expected|Unknown option|Unknown encoding) /;

export function isDocumented(error) {
  const isMisuse = error instanceof TypeError || error instanceof RangeError;
  return error instanceof VarveError || (isMisuse && OUR_WORDING.test(error.message));
}

/** `{ value }`, or `{ error }` for an error that `isAllowed`. Any other error is a fault. */
export function attempt(action, isAllowed = (error) => error instanceof VarveError) {
  try {
    return { value: action() };
  } catch (error) {
    if (isAllowed(error)) return { error };
    throw error;
  }
}
