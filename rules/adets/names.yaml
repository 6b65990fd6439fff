categories:
  mesh: {table: meshes}
  mesh_use: {table: mesh_uses}
