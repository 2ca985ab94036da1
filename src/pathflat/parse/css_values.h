#pragma once

#include "pathflat/parse/css/values.h"
