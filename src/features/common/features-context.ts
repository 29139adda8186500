import { createContext, useContext } from 'solid-js';
import type { Feature } from './feature';

export const FeaturesContext = createContext<Feature[]>([]);

export function useFeatures(): Feature[] {
  return useContext(FeaturesContext);
}
