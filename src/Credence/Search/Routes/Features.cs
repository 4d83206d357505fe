namespace Credence.Search.Routes;

/// <summary>
/// What a problem uses, as a type. The runtime compiles the hot code once for each such type and drops the branches
/// that are off. Further rules join the list of optional ones, and so add no switch and no compiled copy.
/// </summary>
internal interface IFeatures
{
    /// <summary>Every leg is a straight line on a plane: no access times, no open ends.</summary>
    static abstract bool Planar { get; }

    static abstract bool Timed { get; }

    /// <summary>Loads both rise and fall along a route.</summary>
    static abstract bool Pickups { get; }

    /// <summary>The list of optional rules is not empty.</summary>
    static abstract bool OptionalRules { get; }
}

/// <summary>Makes something whose code is compiled for one set of features.</summary>
internal interface ISpecialiser<out TResult>
{
    TResult For<TFeatures>() where TFeatures : struct, IFeatures;
}

/// <summary>The switches of <see cref="IFeatures"/> as values.</summary>
internal readonly record struct FeatureSet(bool Planar, bool Timed, bool Pickups, bool OptionalRules)
{
    private interface ISwitch
    {
        static abstract bool IsOn { get; }
    }

    /// <summary>Turns the values into a type, one switch at a time.</summary>
    public T Specialise<T>(ISpecialiser<T> target) => Planar ? Specialise<T, On>(target) : Specialise<T, Off>(target);

    private T Specialise<T, TPlanar>(ISpecialiser<T> target)
        where TPlanar : struct, ISwitch =>
        Timed ? Specialise<T, TPlanar, On>(target) : Specialise<T, TPlanar, Off>(target);

    private T Specialise<T, TPlanar, TTimed>(ISpecialiser<T> target)
        where TPlanar : struct, ISwitch
        where TTimed : struct, ISwitch =>
        Pickups ? Specialise<T, TPlanar, TTimed, On>(target) : Specialise<T, TPlanar, TTimed, Off>(target);

    private T Specialise<T, TPlanar, TTimed, TPickups>(ISpecialiser<T> target)
        where TPlanar : struct, ISwitch
        where TTimed : struct, ISwitch
        where TPickups : struct, ISwitch =>
        OptionalRules
            ? target.For<Features<TPlanar, TTimed, TPickups, On>>()
            : target.For<Features<TPlanar, TTimed, TPickups, Off>>();

    private readonly struct On : ISwitch
    {
        public static bool IsOn => true;
    }

    private readonly struct Off : ISwitch
    {
        public static bool IsOn => false;
    }

    private readonly struct Features<TPlanar, TTimed, TPickups, TOptionalRules> : IFeatures
        where TPlanar : struct, ISwitch
        where TTimed : struct, ISwitch
        where TPickups : struct, ISwitch
        where TOptionalRules : struct, ISwitch
    {
        public static bool Planar => TPlanar.IsOn;

        public static bool Timed => TTimed.IsOn;

        public static bool Pickups => TPickups.IsOn;

        public static bool OptionalRules => TOptionalRules.IsOn;
    }
}
