import { serve } from '../worker';
import { createCompiler } from './compiler';

serve(createCompiler());
