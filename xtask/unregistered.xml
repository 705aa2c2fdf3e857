<!-- What gl.xml lacks, in its form. The names and numbers are those of the period's headers. SGIS_multitexture is as
     3Dfx's driver had it and Quake called it; the registry's text is a later draft with other numbers. -->
  <enums>
    <enum name="GL_SELECTED_TEXTURE_SGIS" value="0x835C"/>
    <enum name="GL_MAX_TEXTURES_SGIS" value="0x835D"/>
    <enum name="GL_TEXTURE0_SGIS" value="0x835E" group="TextureUnitSGIS"/>
    <enum name="GL_TEXTURE1_SGIS" value="0x835F" group="TextureUnitSGIS"/>
    <enum name="GL_TEXTURE2_SGIS" value="0x8360" group="TextureUnitSGIS"/>
    <enum name="GL_TEXTURE3_SGIS" value="0x8361" group="TextureUnitSGIS"/>
    <enum name="GL_KTX_FRONT_REGION" value="0x0" group="BufferRegionKTX"/>
    <enum name="GL_KTX_BACK_REGION" value="0x1" group="BufferRegionKTX"/>
    <enum name="GL_KTX_Z_REGION" value="0x2" group="BufferRegionKTX"/>
    <enum name="GL_KTX_STENCIL_REGION" value="0x3" group="BufferRegionKTX"/>
  </enums>
  <commands>
    <command><proto>void <name>glMultiTexCoord1sSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>GLshort <name>s</name></param></command>
    <command><proto>void <name>glMultiTexCoord1svSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>const GLshort* <name>v</name></param></command>
    <command><proto>void <name>glMultiTexCoord1iSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>GLint <name>s</name></param></command>
    <command><proto>void <name>glMultiTexCoord1ivSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>const GLint* <name>v</name></param></command>
    <command><proto>void <name>glMultiTexCoord1fSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>GLfloat <name>s</name></param></command>
    <command><proto>void <name>glMultiTexCoord1fvSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>const GLfloat* <name>v</name></param></command>
    <command><proto>void <name>glMultiTexCoord1dSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>GLdouble <name>s</name></param></command>
    <command><proto>void <name>glMultiTexCoord1dvSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>const GLdouble* <name>v</name></param></command>
    <command><proto>void <name>glMultiTexCoord2sSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>GLshort <name>s</name></param><param>GLshort <name>t</name></param></command>
    <command><proto>void <name>glMultiTexCoord2svSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>const GLshort* <name>v</name></param></command>
    <command><proto>void <name>glMultiTexCoord2iSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>GLint <name>s</name></param><param>GLint <name>t</name></param></command>
    <command><proto>void <name>glMultiTexCoord2ivSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>const GLint* <name>v</name></param></command>
    <command><proto>void <name>glMultiTexCoord2fSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>GLfloat <name>s</name></param><param>GLfloat <name>t</name></param></command>
    <command><proto>void <name>glMultiTexCoord2fvSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>const GLfloat* <name>v</name></param></command>
    <command><proto>void <name>glMultiTexCoord2dSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>GLdouble <name>s</name></param><param>GLdouble <name>t</name></param></command>
    <command><proto>void <name>glMultiTexCoord2dvSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>const GLdouble* <name>v</name></param></command>
    <command><proto>void <name>glMultiTexCoord3sSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>GLshort <name>s</name></param><param>GLshort <name>t</name></param><param>GLshort <name>r</name></param></command>
    <command><proto>void <name>glMultiTexCoord3svSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>const GLshort* <name>v</name></param></command>
    <command><proto>void <name>glMultiTexCoord3iSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>GLint <name>s</name></param><param>GLint <name>t</name></param><param>GLint <name>r</name></param></command>
    <command><proto>void <name>glMultiTexCoord3ivSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>const GLint* <name>v</name></param></command>
    <command><proto>void <name>glMultiTexCoord3fSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>GLfloat <name>s</name></param><param>GLfloat <name>t</name></param><param>GLfloat <name>r</name></param></command>
    <command><proto>void <name>glMultiTexCoord3fvSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>const GLfloat* <name>v</name></param></command>
    <command><proto>void <name>glMultiTexCoord3dSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>GLdouble <name>s</name></param><param>GLdouble <name>t</name></param><param>GLdouble <name>r</name></param></command>
    <command><proto>void <name>glMultiTexCoord3dvSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>const GLdouble* <name>v</name></param></command>
    <command><proto>void <name>glMultiTexCoord4sSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>GLshort <name>s</name></param><param>GLshort <name>t</name></param><param>GLshort <name>r</name></param><param>GLshort <name>q</name></param></command>
    <command><proto>void <name>glMultiTexCoord4svSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>const GLshort* <name>v</name></param></command>
    <command><proto>void <name>glMultiTexCoord4iSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>GLint <name>s</name></param><param>GLint <name>t</name></param><param>GLint <name>r</name></param><param>GLint <name>q</name></param></command>
    <command><proto>void <name>glMultiTexCoord4ivSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>const GLint* <name>v</name></param></command>
    <command><proto>void <name>glMultiTexCoord4fSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>GLfloat <name>s</name></param><param>GLfloat <name>t</name></param><param>GLfloat <name>r</name></param><param>GLfloat <name>q</name></param></command>
    <command><proto>void <name>glMultiTexCoord4fvSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>const GLfloat* <name>v</name></param></command>
    <command><proto>void <name>glMultiTexCoord4dSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>GLdouble <name>s</name></param><param>GLdouble <name>t</name></param><param>GLdouble <name>r</name></param><param>GLdouble <name>q</name></param></command>
    <command><proto>void <name>glMultiTexCoord4dvSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>const GLdouble* <name>v</name></param></command>
    <command><proto>void <name>glMTexCoord2fSGIS</name></proto><alias name="glMultiTexCoord2fSGIS"/></command>
    <command><proto>void <name>glMTexCoord2fvSGIS</name></proto><alias name="glMultiTexCoord2fvSGIS"/></command>
    <command><proto>void <name>glMultiTexCoordPointerSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param><param>GLint <name>size</name></param><param group="TexCoordPointerType">GLenum <name>type</name></param><param>GLsizei <name>stride</name></param><param>const void* <name>pointer</name></param></command>
    <command><proto>void <name>glMTexCoordPointerSGIS</name></proto><alias name="glMultiTexCoordPointerSGIS"/></command>
    <command><proto>void <name>glSelectTextureSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param></command>
    <command><proto>void <name>glSelectTextureCoordSetSGIS</name></proto><param group="TextureUnitSGIS">GLenum <name>target</name></param></command>
    <command><proto>GLuint <name>glBufferRegionEnabled</name></proto></command>
    <command><proto>GLuint <name>glNewBufferRegion</name></proto><param group="BufferRegionKTX">GLenum <name>type</name></param></command>
    <command><proto>void <name>glDeleteBufferRegion</name></proto><param>GLuint <name>region</name></param></command>
    <command><proto>void <name>glReadBufferRegion</name></proto><param>GLuint <name>region</name></param><param>GLint <name>x</name></param><param>GLint <name>y</name></param><param>GLsizei <name>width</name></param><param>GLsizei <name>height</name></param></command>
    <command><proto>void <name>glDrawBufferRegion</name></proto><param>GLuint <name>region</name></param><param>GLint <name>x</name></param><param>GLint <name>y</name></param><param>GLsizei <name>width</name></param><param>GLsizei <name>height</name></param><param>GLint <name>xDest</name></param><param>GLint <name>yDest</name></param></command>
    <command><proto>void <name>glBufferRegionEnabledEXT</name></proto><alias name="glBufferRegionEnabled"/></command>
    <command><proto>void <name>glNewBufferRegionEXT</name></proto><alias name="glNewBufferRegion"/></command>
    <command><proto>void <name>glDeleteBufferRegionEXT</name></proto><alias name="glDeleteBufferRegion"/></command>
    <command><proto>void <name>glReadBufferRegionEXT</name></proto><alias name="glReadBufferRegion"/></command>
    <command><proto>void <name>glDrawBufferRegionEXT</name></proto><alias name="glDrawBufferRegion"/></command>
    <command><proto>void <name>glAddSwapHintRectWIN</name></proto><param>GLint <name>x</name></param><param>GLint <name>y</name></param><param>GLsizei <name>width</name></param><param>GLsizei <name>height</name></param></command>
  </commands>
  <extensions>
    <extension name="GL_APPLE_packed_pixels"/>
    <extension name="GL_EXT_texture_edge_clamp"/>
    <extension name="GL_EXT_texture_rectangle"/>
    <extension name="GL_EXT_paletted_texture"><require>
      <command name="glColorSubTableEXT"/>
    </require></extension>
    <extension name="GL_KTX_buffer_region"><require>
      <enum name="GL_KTX_FRONT_REGION"/>
      <enum name="GL_KTX_BACK_REGION"/>
      <enum name="GL_KTX_Z_REGION"/>
      <enum name="GL_KTX_STENCIL_REGION"/>
      <command name="glBufferRegionEnabled"/>
      <command name="glNewBufferRegion"/>
      <command name="glDeleteBufferRegion"/>
      <command name="glReadBufferRegion"/>
      <command name="glDrawBufferRegion"/>
      <command name="glBufferRegionEnabledEXT"/>
      <command name="glNewBufferRegionEXT"/>
      <command name="glDeleteBufferRegionEXT"/>
      <command name="glReadBufferRegionEXT"/>
      <command name="glDrawBufferRegionEXT"/>
    </require></extension>
    <extension name="GL_SGIS_multitexture"><require>
      <enum name="GL_SELECTED_TEXTURE_SGIS"/>
      <enum name="GL_MAX_TEXTURES_SGIS"/>
      <enum name="GL_TEXTURE0_SGIS"/>
      <enum name="GL_TEXTURE1_SGIS"/>
      <enum name="GL_TEXTURE2_SGIS"/>
      <enum name="GL_TEXTURE3_SGIS"/>
      <command name="glMultiTexCoord1sSGIS"/>
      <command name="glMultiTexCoord1svSGIS"/>
      <command name="glMultiTexCoord1iSGIS"/>
      <command name="glMultiTexCoord1ivSGIS"/>
      <command name="glMultiTexCoord1fSGIS"/>
      <command name="glMultiTexCoord1fvSGIS"/>
      <command name="glMultiTexCoord1dSGIS"/>
      <command name="glMultiTexCoord1dvSGIS"/>
      <command name="glMultiTexCoord2sSGIS"/>
      <command name="glMultiTexCoord2svSGIS"/>
      <command name="glMultiTexCoord2iSGIS"/>
      <command name="glMultiTexCoord2ivSGIS"/>
      <command name="glMultiTexCoord2fSGIS"/>
      <command name="glMultiTexCoord2fvSGIS"/>
      <command name="glMultiTexCoord2dSGIS"/>
      <command name="glMultiTexCoord2dvSGIS"/>
      <command name="glMultiTexCoord3sSGIS"/>
      <command name="glMultiTexCoord3svSGIS"/>
      <command name="glMultiTexCoord3iSGIS"/>
      <command name="glMultiTexCoord3ivSGIS"/>
      <command name="glMultiTexCoord3fSGIS"/>
      <command name="glMultiTexCoord3fvSGIS"/>
      <command name="glMultiTexCoord3dSGIS"/>
      <command name="glMultiTexCoord3dvSGIS"/>
      <command name="glMultiTexCoord4sSGIS"/>
      <command name="glMultiTexCoord4svSGIS"/>
      <command name="glMultiTexCoord4iSGIS"/>
      <command name="glMultiTexCoord4ivSGIS"/>
      <command name="glMultiTexCoord4fSGIS"/>
      <command name="glMultiTexCoord4fvSGIS"/>
      <command name="glMultiTexCoord4dSGIS"/>
      <command name="glMultiTexCoord4dvSGIS"/>
      <command name="glMTexCoord2fSGIS"/>
      <command name="glMTexCoord2fvSGIS"/>
      <command name="glMultiTexCoordPointerSGIS"/>
      <command name="glMTexCoordPointerSGIS"/>
      <command name="glSelectTextureSGIS"/>
      <command name="glSelectTextureCoordSetSGIS"/>
    </require></extension>
    <extension name="GL_WIN_swap_hint"><require>
      <command name="glAddSwapHintRectWIN"/>
    </require></extension>
  </extensions>
