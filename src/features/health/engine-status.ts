import { createSignal } from 'solid-js';
import { engine } from '../../engine/bridge';

const [engineStatus, setEngineStatus] = createSignal(engine.status());
engine.subscribe(setEngineStatus);

export { engineStatus };
