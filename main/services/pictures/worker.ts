import { serve } from '../worker';
import { createPictureService } from './service';

serve(createPictureService());
