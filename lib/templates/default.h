#ifndef @NAME@_H
#define @NAME@_H

#endif
