import { CircleCheck, Info, TriangleAlert } from 'lucide-react';

export const NOTE_ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: TriangleAlert };
