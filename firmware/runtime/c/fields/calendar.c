/* ---- The parts of times and dates. A time is the seconds since midnight, and a date the days since 1970. ---- */

/* Years are counted from 1 March 1968, so that a leap day ends every fourth. That holds until 2099. */
enum { GD_FIRST_YEAR = 1968, GD_DAYS_BEFORE_1970 = 671, GD_DAYS_IN_4_YEARS = 1461 };

/* The months from March on have 153 days in every five. */
GD_HELPER uint16_t gd_days_before(uint8_t months_from_march) {
    return (uint16_t)((153u * months_from_march + 2u) / 5u);
}

GD_NOINLINE uint16_t gd_days_of(uint16_t year, uint8_t month, uint8_t day) {
    uint16_t years = (uint16_t)(year - (unsigned)GD_FIRST_YEAR - (month < 3));
    uint16_t in_year = (uint16_t)(gd_days_before((uint8_t)(month < 3 ? month + 9 : month - 3)) + day - 1u);
    return (uint16_t)(years * 365u + years / 4u + in_year - (unsigned)GD_DAYS_BEFORE_1970);
}

GD_HELPER uint16_t gd_unit_of_date(uint16_t days, uint8_t unit) {
    uint16_t year;
    uint8_t years, month;
    if (unit == GD_UNIT_WEEKDAY) return (uint16_t)((days + 4u) % 7u);
    days = (uint16_t)(days + (unsigned)GD_DAYS_BEFORE_1970);
    year = (uint16_t)((unsigned)GD_FIRST_YEAR + days / (unsigned)GD_DAYS_IN_4_YEARS * 4u);
    days = (uint16_t)(days % (unsigned)GD_DAYS_IN_4_YEARS);
    years = (uint8_t)((4u * days + 3u) / (unsigned)GD_DAYS_IN_4_YEARS);
    days = (uint16_t)(days - years * 365u);
    month = (uint8_t)((5u * days + 2u) / 153u);
    if (unit == GD_UNIT_DAY) return (uint16_t)(days - gd_days_before(month) + 1u);
    if (unit >= GD_UNIT_MONTH) return (uint16_t)((month + 2u) % 12u + (unit == GD_UNIT_MONTH));
    year = (uint16_t)(year + years + (month >= 10));
    return (uint16_t)(unit == GD_UNIT_YEAR ? year : year % 100u);
}

/* Its divisions stay within 16 bits, which an AVR does three times as fast. */
GD_NOINLINE uint16_t gd_unit(int32_t value, uint8_t unit) {
    uint16_t minutes;
    uint8_t hour;
    if (unit >= GD_UNIT_YEAR) return gd_unit_of_date((uint16_t)value, unit);
    minutes = (uint16_t)((uint16_t)(value >> 2) / 15u);
    if (unit == GD_UNIT_SECOND) return (uint16_t)((uint16_t)value - minutes * 60u);
    if (unit == GD_UNIT_MINUTE) return (uint16_t)(minutes % 60u);
    hour = (uint8_t)(minutes / 60u);
    if (unit == GD_UNIT_HOUR) return hour;
    if (unit == GD_UNIT_HALF) return hour >= 12;
    if (hour >= 12) hour = (uint8_t)(hour - 12);
    return hour || unit == GD_UNIT_HOUR_FROM0 ? hour : 12;
}
