namespace Credence.Learning;

/// <summary>One number to learn from.</summary>
/// <param name="Row">Its row in the history.</param>
/// <param name="Day">Its day number.</param>
/// <param name="Id">Whose it is, counting from 0.</param>
/// <param name="Value">The figure, or its ratio to what was planned.</param>
/// <param name="Weight">How much it matters to a route: a long drive's ratio does more than a short one's.</param>
internal readonly record struct Observation(int Row, int Day, int Id, double Value, double Weight);
