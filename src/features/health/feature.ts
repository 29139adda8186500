import { engine } from '../../engine/bridge';
import { defineFeature } from '../common/feature';

export default defineFeature({ services: [() => void engine.start()] });
