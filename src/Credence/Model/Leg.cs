namespace Credence;

/// <summary>
/// The drive from one node to another, which takes <see cref="Time"/> × <see cref="Pace"/> × the spread.
/// </summary>
/// <param name="Distance">How far it is.</param>
/// <param name="Time">The duration where the problem gives one, or else the distance again.</param>
/// <param name="Pace">Minutes for each unit of <paramref name="Time"/>.</param>
/// <param name="SamePlace">Whether both ends are one place, so that no access time is spent.</param>
internal readonly record struct Leg(Estimate Distance, Estimate Time, double Pace, bool SamePlace);
