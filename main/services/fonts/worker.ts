import { serve } from '../worker';
import { createFontService } from './service';

serve(createFontService());
