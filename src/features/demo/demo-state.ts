import { createSignal } from 'solid-js';
import type { Progress } from '../../common/progress';
import { createAction } from '../common/create-action';
import { addDemo } from './add-demo';

// Not in a component: the work goes on while the user looks at another screen.
const [progress, setProgress] = createSignal<Progress>();
export { progress as demoProgress };

export const addingDemo = createAction(() => addDemo(setProgress).finally(() => setProgress(undefined)));
