#pragma once

// The functions of <cmath> whose last bit differs between systems, and in glibc even between processors.
// These use only operations that IEEE 754 rounds in one way, so every build gives the same bytes. Each is
// within 3 units in the last place, and takes infinities, zeros and NaN as its namesake does.
namespace pathflat::math {

/// Beyond 2^20 radians, whole turns are taken off as multiples of the double nearest to 2 pi.
double sin(double angle);
double cos(double angle);
double tan(double angle);

double asin(double x);
double acos(double x);
double atan(double x);
double atan2(double y, double x);

double exp(double x);
double log(double x);
double log2(double x);
double log10(double x);
double pow(double base, double exponent);
double cbrt(double x);
double hypot(double x, double y);

/// a b - c d, without the error of cancelling.
double difference_of_products(double a, double b, double c, double d);

}  // namespace pathflat::math
