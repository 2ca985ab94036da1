#pragma once

// What glibc's towupper and towlower give in the locale C.UTF-8, which a release cannot count on.
char32_t table_to_upper(char32_t c);
char32_t table_to_lower(char32_t c);
