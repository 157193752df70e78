// Linked into every program under ThreadSanitizer, which aborts when QProcess starts a child that
// shares the parent's memory. This gives the child a copy instead, as fork() does.

#include <linux/sched.h>

extern "C" {

int sanitizedClone(int (*run)(void *), void *stack, int flags, void *argument, int *parentId,
                   void *threadStorage, int *childId) __asm__("__interceptor_clone");

int copyingClone(int (*run)(void *), void *stack, int flags, void *argument, int *parentId,
                 void *threadStorage, int *childId) __asm__("clone");

int copyingClone(int (*run)(void *), void *stack, int flags, void *argument, int *parentId,
                 void *threadStorage, int *childId)
{
    if ((flags & CLONE_VFORK) != 0)
        flags &= ~(CLONE_VFORK | CLONE_VM);
    return sanitizedClone(run, stack, flags, argument, parentId, threadStorage, childId);
}
}
