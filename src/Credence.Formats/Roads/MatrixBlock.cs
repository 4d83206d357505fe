namespace Credence.Formats;

/// <summary>A part of a square table. Its rows and columns are the same places, or have none in common.</summary>
internal sealed record MatrixBlock(int[] Rows, int[] Columns)
{
    public bool IsOnDiagonal => Rows[0] == Columns[0];

    public int Side => Math.Max(Rows.Length, Columns.Length);

    public int Cells => Rows.Length * Columns.Length;

    /// <summary>The places that a request must name: the rows first, and the columns last.</summary>
    /// <remarks>OSRM wants two at least, so a single place is named twice.</remarks>
    public int[] Places => IsOnDiagonal && Side > 1 ? Rows : [.. Rows, .. Columns];

    /// <summary>Its parts with no side longer than this, those on the diagonal first.</summary>
    public IEnumerable<MatrixBlock> Split(int side) =>
        Rows.Chunk(side).SelectMany(_ => Columns.Chunk(side), (rows, columns) => new MatrixBlock(rows, columns))
            .OrderByDescending(part => part.IsOnDiagonal);
}
