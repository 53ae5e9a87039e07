import { serve } from '../worker';
import { exportService } from './service';

serve(exportService);
