/* Comes before each of a program's files. The page calls main itself, so that it may have any of the types that old
 * programs give it. Under its own name, libc would wrap it in a call that traps unless the type is standard. */
#pragma redefine_extname main relicgl_main
